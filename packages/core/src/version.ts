/** Stored with every run. Raise it whenever a change can alter a computed number or a study's plan. */
export const ENGINE_VERSION = "0.7.0";
