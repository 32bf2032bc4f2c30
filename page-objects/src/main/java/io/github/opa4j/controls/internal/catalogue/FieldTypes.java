package io.github.opa4j.controls.internal.catalogue;

import io.github.opa4j.controls.CheckBox;
import io.github.opa4j.controls.Choice;
import io.github.opa4j.controls.DatePicker;
import io.github.opa4j.controls.Dropdown;
import io.github.opa4j.controls.Field;
import io.github.opa4j.controls.FileUploader;
import io.github.opa4j.controls.Input;
import io.github.opa4j.controls.MultiInput;
import io.github.opa4j.controls.NumberField;
import io.github.opa4j.controls.SearchField;
import io.github.opa4j.controls.internal.choice.CheckAdapter;
import io.github.opa4j.controls.internal.choice.ChoiceAdapter;
import io.github.opa4j.controls.internal.choice.NativeAdapter;
import io.github.opa4j.controls.internal.date.DateAdapter;
import io.github.opa4j.controls.internal.field.FileAdapter;
import io.github.opa4j.controls.internal.number.SliderAdapter;
import io.github.opa4j.controls.internal.number.StepAdapter;
import io.github.opa4j.controls.internal.text.TextAdapter;
import io.github.opa4j.controls.internal.text.TokensAdapter;
import io.github.opa4j.controls.spi.ControlFamily;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.controls.spi.Verb;
import java.util.List;

/** Controls that hold a value. */
public final class FieldTypes implements ControlFamily {
  @Override
  public List<ControlType<?>> types() {
    return List.of(
        ControlType.of(
                Field.class,
                "sap.ui.mdc.field.FieldBase",
                "sap.ui.comp.smartfield.SmartField",
                "sap.fe.macros.controls.FieldWrapper",
                "sap.fe.macros.field.FieldAPI",
                "sap.fe.macros.Field")
            .aroundAField(),
        ControlType.of(Input.class, "sap.m.InputBase").drivenBy(TextAdapter::new),
        ControlType.of(SearchField.class, "sap.m.SearchField").drivenBy(TextAdapter::new),
        ControlType.of(MultiInput.class, "sap.m.MultiInput").drivenBy(TokensAdapter::new),
        ControlType.of(CheckBox.class, "sap.m.CheckBox", "sap.m.Switch", "sap.m.RadioButton")
            .called("checkbox")
            .drivenBy(CheckAdapter::new),
        ControlType.of(CheckBox.class, "sap.m.ToggleButton")
            .called("button")
            .drivenBy(CheckAdapter::new),
        ControlType.of(Dropdown.class, "sap.m.Select", "sap.m.ComboBoxBase")
            .drivenBy(ChoiceAdapter::new),
        ControlType.of(Dropdown.class, "sap.m.MultiComboBox")
            .called("field")
            .does(Verb.DESELECT, Dropdown::deselect)
            .does(Verb.ADD_TOKEN, Dropdown::select)
            .does(Verb.REMOVE_TOKEN, Dropdown::deselect),
        ControlType.of(
                Choice.class, "sap.m.SelectList", "sap.m.SegmentedButton", "sap.m.RadioButtonGroup")
            .drivenBy(ChoiceAdapter::new),
        ControlType.of(DatePicker.class, "sap.m.DatePicker", "sap.m.TimePicker")
            .drivenBy(DateAdapter::new),
        ControlType.of(FileUploader.class, "sap.ui.unified.FileUploader")
            .drivenBy(FileAdapter::new),
        ControlType.of(NumberField.class, "sap.m.StepInput").drivenBy(StepAdapter::new),
        ControlType.of(NumberField.class, "sap.m.Slider", "sap.m.RatingIndicator")
            .drivenBy(SliderAdapter::new),
        ControlType.of(
                Field.class, "html:select", "html:input[type=checkbox]", "html:input[type=radio]")
            .drivenBy(NativeAdapter::new));
  }
}
