/** The report's whole style sheet. It names no font or picture that would have to be fetched. */
export const REPORT_STYLE = `
body { max-width: 1040px; margin: 40px auto; padding: 0 20px; font: 15px / 1.5 Inter, system-ui, sans-serif; color: #1b232d; background: #ffffff; }
h1 { margin: 0; font-size: 28px; overflow-wrap: anywhere; }
h2 { margin: 40px 0 12px; padding-top: 14px; font-size: 18px; border-top: 1px solid #dde2e8; break-after: avoid; }
h3 { margin: 20px 0 6px; font-size: 15px; }
a { color: #4553c9; }
svg { display: block; max-width: 100%; height: auto; break-inside: avoid; }
pre { margin: 0; padding: 12px 14px; font-size: 13px; white-space: pre-wrap; overflow-wrap: anywhere; background: #f4f6f8; border-radius: 6px; }
table { font-variant-numeric: tabular-nums; border-collapse: collapse; }
th, td { padding: 4px 0 4px 32px; text-align: right; border-bottom: 1px solid #edf0f4; }
th:first-child { padding-left: 0; font-weight: 400; color: #5c6775; text-align: left; }
.lead { margin: 6px 0; font-size: 17px; }
.note { font-size: 13px; color: #5c6775; }
.caution { color: #8a5a00; }
.scrolling { overflow-x: auto; }
.charts { display: grid; grid-template-columns: 1fr 1fr; gap: 20px; margin-top: 16px; }
@media (max-width: 640px) { .charts { grid-template-columns: 1fr; } }
`
