/** Stored with every run. Raise it whenever a change can alter a computed number, even in its last bit. */
export const ENGINE_VERSION = "0.1.0";
