// A name or a kind is read in up to three ways. Each includes the one before it, and is tried only
// if that has found nothing, so a wider reading never makes a plain one ambiguous.

/** By what a control says of itself: its class, ID, texts, labels and tooltip. */
export const DIRECT = 1;
/** By what the page says of it too: roles, accessible names, and the texts around it. */
export const IN_CONTEXT = 2;
/** Also by a kind that it only resembles, as a link does a button. */
export const LOOSE = 3;
