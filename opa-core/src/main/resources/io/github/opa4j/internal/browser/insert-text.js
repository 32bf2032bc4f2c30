/** @param {string} text */
(text) => document.execCommand("insertText", false, text);
