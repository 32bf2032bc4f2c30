/** @namespace prices */
export default class Component {}
