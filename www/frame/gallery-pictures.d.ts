/** The SVG of each example, by its name. `scripts/gallery.ts` draws them when the site is built. */
declare module "virtual:gallery-pictures" {
  export const light: Record<string, string>;
  export const dark: Record<string, string>;
}
