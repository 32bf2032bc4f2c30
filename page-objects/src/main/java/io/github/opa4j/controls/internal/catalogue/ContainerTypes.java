package io.github.opa4j.controls.internal.catalogue;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.Breadcrumbs;
import io.github.opa4j.controls.DynamicPage;
import io.github.opa4j.controls.FlexibleColumnLayout;
import io.github.opa4j.controls.Form;
import io.github.opa4j.controls.IconTabBar;
import io.github.opa4j.controls.ObjectPage;
import io.github.opa4j.controls.Page;
import io.github.opa4j.controls.Panel;
import io.github.opa4j.controls.SideNavigation;
import io.github.opa4j.controls.Tab;
import io.github.opa4j.controls.Wizard;
import io.github.opa4j.controls.WizardStep;
import io.github.opa4j.controls.spi.ControlFamily;
import io.github.opa4j.controls.spi.ControlType;
import io.github.opa4j.controls.spi.Verb;
import io.github.opa4j.controls.spi.Way;
import java.util.Arrays;
import java.util.List;

/** Controls that hold others, or lead to them. */
public final class ContainerTypes implements ControlFamily {
  private static final Script BRANCH =
      Script.module(ContainerTypes.class, "../container/branch.js", "wayToChildren");

  @Override
  public List<ControlType<?>> types() {
    return List.of(
        ControlType.of(Breadcrumbs.class, "sap.m.Breadcrumbs")
            .called("breadcrumbs")
            .does(Verb.SELECT, Breadcrumbs::follow)
            .does(Verb.OFFERS, (crumbs, texts) -> crumbs.assertThat().hasTrail(texts)),
        ControlType.of(DynamicPage.class, "sap.f.DynamicPage", "sap.f.semantic.SemanticPage")
            .called("page")
            .can(Verb.EXPAND, DynamicPage::expandHeader)
            .can(Verb.COLLAPSE, DynamicPage::collapseHeader)
            .withTraits(
                Script.module(ContainerTypes.class, "../container/dynamic-page.js", "pageTraits")),
        ControlType.of(FlexibleColumnLayout.class, "sap.f.FlexibleColumnLayout")
            .called("layout")
            .does(
                Verb.HAS_COLUMNS,
                (layout, names) -> layout
                    .assertThat()
                    .hasVisibleColumns(Arrays.stream(names)
                        .map(FlexibleColumnLayout.Column::named)
                        .toArray(FlexibleColumnLayout.Column[]::new))),
        ControlType.of(
            Form.class,
            "sap.ui.layout.form.Form",
            "sap.ui.layout.form.SimpleForm",
            "sap.ui.comp.smartform.SmartForm"),
        ControlType.of(IconTabBar.class, "sap.m.IconTabBar", "sap.m.IconTabHeader")
            .called("tab bar")
            .does(Verb.SELECT, IconTabBar::select)
            .does(Verb.HAS_SELECTED, (bar, tab) -> bar.assertThat().hasSelectedTab(tab))
            .does(Verb.OFFERS, (bar, tabs) -> bar.assertThat().hasTabs(tabs)),
        ControlType.of(Tab.class, "sap.m.IconTabFilter").called("tab").can(Verb.PRESS, Tab::press),
        ControlType.of(ObjectPage.class, "sap.uxap.ObjectPageLayout")
            .called("object page", "page")
            .does(Verb.SELECT, ObjectPage::select)
            .does(
                Verb.HAS_SELECTED, (page, section) -> page.assertThat().hasSelectedSection(section))
            .does(Verb.OFFERS, (page, sections) -> page.assertThat().hasSections(sections)),
        ControlType.of(Control.class, "sap.uxap.ObjectPageSectionBase").called("section"),
        ControlType.of(Page.class, "sap.m.Page", "sap.m.semantic.SemanticPage").called("page"),
        ControlType.of(Panel.class, "sap.m.Panel")
            .called("panel")
            .can(Verb.EXPAND, Panel::expand)
            .can(Verb.COLLAPSE, Panel::collapse),
        ControlType.of(SideNavigation.class, "sap.tnt.SideNavigation", "sap.tnt.NavigationList")
            .called("side navigation", "navigation")
            .does(Verb.SELECT, SideNavigation::select)
            .does(Verb.HAS_SELECTED, (side, item) -> side.assertThat().hasSelectedItem(item))
            .does(Verb.OFFERS, (side, items) -> side.assertThat().hasItems(items))
            .withTraits(Script.module(
                ContainerTypes.class, "../container/side-navigation.js", "navigationTraits")),
        ControlType.of(Control.class, "sap.tnt.NavigationListItem", "sap.m.TreeItemBase")
            .can(
                Verb.EXPAND,
                item -> new Way("is expanded", BRANCH.with(true)).go(item, "expand " + item))
            .can(
                Verb.COLLAPSE,
                item -> new Way("is collapsed", BRANCH.with(false)).go(item, "collapse " + item)),
        ControlType.of(Wizard.class, "sap.m.Wizard")
            .called("wizard")
            .does(Verb.SELECT, Wizard::select)
            .does(Verb.HAS_SELECTED, (wizard, step) -> wizard.assertThat().hasSelectedStep(step))
            .does(Verb.OFFERS, (wizard, steps) -> wizard.assertThat().hasSteps(steps)),
        ControlType.of(WizardStep.class, "sap.m.WizardStep")
            .called("step")
            .can(Verb.PRESS, WizardStep::press)
            .withTraits(
                Script.module(ContainerTypes.class, "../container/wizard.js", "stepTraits")));
  }
}
