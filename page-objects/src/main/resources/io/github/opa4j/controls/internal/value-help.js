/**
 * @param {Control} field
 * @param {Toolbox} ui5
 * @returns {Control}
 */
(field, ui5) => {
  const icon = ui5.byId(`${field.getId()}-vhi`) ?? ui5.byId(`${field.getId()}-icon`);
  if (!icon || !ui5.isVisible(icon)) {
    throw ui5.notYet("it shows no value help icon");
  }
  return icon;
};
