export const STYLE = `
:host { all: initial !important; position: fixed !important; inset: 0 auto auto 0 !important;
  z-index: 2147483647 !important; direction: ltr !important; }
* { box-sizing: border-box; }
.toolbar { position: fixed; top: 0; left: 50%; translate: -50%; max-width: min(560px, 100vw);
  display: flex; flex-direction: column; align-items: center; pointer-events: none;
  font: 13px/18px system-ui, sans-serif; color: #fff; user-select: none; }
.bar, .panel { background: #1d2733; border-radius: 6px; box-shadow: 0 1px 6px #0007; pointer-events: auto; }
.bar { display: flex; gap: 2px; align-items: center; padding: 2px 4px; white-space: nowrap; }
.grip { padding: 2px 6px; cursor: move; }
.grip::before { content: ""; display: inline-block; width: 9px; height: 9px; margin-right: 6px;
  border-radius: 50%; background: #ff5a52; }
button { all: unset; box-sizing: border-box; padding: 2px 8px; border-radius: 4px; cursor: pointer; }
button:hover { background: #3a4a5e; }
button[aria-pressed=true] { background: #0a62c9; }
.panel { margin-top: 3px; padding: 4px; max-height: 45vh; overflow: auto; color-scheme: dark; }
.panel:empty { display: none; }
.panel > * { display: block; padding: 2px 8px; white-space: pre-wrap; overflow-wrap: anywhere; }
.panel > .step, .panel > button { font: 12px/18px ui-monospace, monospace; }
.panel > button { width: 100%; color: #9fd0ff; }
.panel > button::before { content: "+ "; }
.mark { position: fixed; outline: 2px solid #0a62c9; background: #0a62c922; pointer-events: none; }
`;
