/** The player as one HTML file, from scripts/lib/runPage.js. */
declare module "virtual:run-page" {
  const template: string;
  export default template;
}
