package io.github.opa4j.controls.mdc;

import io.github.opa4j.controls.SortOrder;
import io.github.opa4j.controls.spi.ControlFamily;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.controls.spi.Verb;
import java.util.List;

/** The catalogue's entries for this package. */
public final class MdcFamily implements ControlFamily {
  @Override
  public List<ControlType<?>> types() {
    return List.of(
        ControlType.of(FilterBar.class, "sap.ui.mdc.FilterBar", "sap.ui.mdc.valuehelp.FilterBar")
            .called("filter bar")
            .does(Verb.FILTER, (bar, filter) -> bar.filterBy(filter.get(0), filter.get(1)))
            .does(Verb.SELECT, FilterBar::addFilter)
            .does(Verb.DESELECT, FilterBar::removeFilter)
            .does(Verb.OFFERS, (bar, labels) -> bar.assertThat().hasFilters(labels)),
        ControlType.of(SettingsDialog.class, "html:" + SettingsDialog.CSS)
            .does(Verb.SELECT, SettingsDialog::select)
            .does(Verb.DESELECT, SettingsDialog::deselect)
            .does(
                Verb.HAS_SELECTED,
                (dialog, item) -> dialog.items().row(item).assertThat().isSelected())
            .does(
                Verb.SORT_ASCENDING, (dialog, column) -> dialog.sortBy(column, SortOrder.ASCENDING))
            .does(
                Verb.SORT_DESCENDING,
                (dialog, column) -> dialog.sortBy(column, SortOrder.DESCENDING))
            .does(Verb.GROUP, SettingsDialog::groupBy)
            .does(Verb.FILTER, (dialog, filter) -> dialog.filterBy(filter.get(0), filter.get(1))),
        ControlType.of(ValueHelpDialog.class, "html:" + ValueHelpDialog.CSS)
            .does(Verb.SELECT, ValueHelpDialog::select)
            .does(Verb.DESELECT, (dialog, row) -> dialog.table().row(row).deselect())
            .does(
                Verb.HAS_SELECTED,
                (dialog, row) -> dialog.table().row(row).assertThat().isSelected()),
        ControlType.of(
                Variants.class, "sap.m.VariantManagement", "sap.ui.fl.variants.VariantManagement")
            .called("variant", "variant management")
            .does(Verb.SELECT, Variants::select)
            .does(Verb.HAS_SELECTED, (variants, title) -> variants.assertThat().hasSelected(title))
            .does(Verb.OFFERS, (variants, titles) -> variants.assertThat().hasVariants(titles))
            .withTraits(Variants.script("variantTraits")));
  }
}
