/**
 * @param {Control} subject
 * @param {Toolbox} ui5
 * @param {string} suffix
 * @returns {Control | undefined} a button that the control has made for itself
 */
(subject, ui5, suffix) => ui5.byId(`${subject.getId()}-${suffix}`);
