// The server sends uplot.js from the webjar. Its types come from the same version's package.
export { default } from "uplot";
