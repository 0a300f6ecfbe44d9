// The modules that the solver makes when the site is built. `vite.config.ts` names the script of each.

/** The SVG of each example, by its name. */
declare module "virtual:gallery-pictures" {
  export const light: Record<string, string>;
  export const dark: Record<string, string>;
}

declare module "virtual:first-view" {
  const view: import("./state/first-view").FirstView;
  export default view;
}
