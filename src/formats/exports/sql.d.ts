/** The build that carries its WebAssembly within it, so that page and command alike need no file beside them. */
declare module 'sql.js/dist/sql-wasm-inline.js' {
  export { default } from 'sql.js'
}
