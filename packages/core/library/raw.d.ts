/** Each bundler is set up to import these files as text. */
declare module "*.yaml?raw" {
  const text: string;
  export default text;
}

declare module "*.csv?raw" {
  const text: string;
  export default text;
}
