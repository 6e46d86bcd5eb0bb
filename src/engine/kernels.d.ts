// The build compiles an AssemblyScript entry into this module.
declare module '*?assemblyscript' {
  /** The WebAssembly binary, in hexadecimal. */
  const binary: string
  export default binary
}
