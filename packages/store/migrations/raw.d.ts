/** Each bundler is set up to import these files as text. */
declare module "*.sql?raw" {
  const text: string;
  export default text;
}
