/**
 * @param {Subject} subject
 * @param {Toolbox} _ui5
 * @param {(subject: Subject) => Array<{field: Subject}>} locate
 */
(subject, _ui5, locate) => ({ id: locate(subject)[0].field.getId?.() });
