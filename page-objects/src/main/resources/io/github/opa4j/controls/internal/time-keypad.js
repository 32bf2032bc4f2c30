/**
 * @param {Control} picker
 * @param {Toolbox} ui5
 * @returns {Record<string, Subject>} the parts that its format needs
 */
(picker, ui5) => {
  const boxes = ui5.all().find((each) => each._getHoursInput && ui5.isVisible(each));
  const [am, pm] = boxes?._getFormatButton()?.getButtons() ?? [];
  const parts = {
    opener: picker.getFocusDomRef(),
    hours: boxes?._getHoursInput(),
    minutes: boxes?._getMinutesInput(),
    seconds: boxes?._getSecondsInput(),
    am,
    pm,
    ok: boxes?.getDomRef().closest("#sap-ui-static > *").querySelector(".sapMBtnEmphasized"),
  };
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => part));
};
