sap.ui.define(
  ["./Tables.controller", "sap/ui/model/Filter", "sap/ui/model/Sorter"],
  (Tables, Filter, Sorter) =>
    Tables.extend("gallery.Cells", {
      onOpen() {
        this.byId("settings").open();
      },
      onSettings(event) {
        const { sortItem, sortDescending, groupItem, filterItems } = event.getParameters();
        const binding = this.byId("goods").getBinding("items");
        const groups = groupItem ? [new Sorter(groupItem.getKey(), false, true)] : [];
        binding.sort([...groups, new Sorter(sortItem.getKey(), sortDescending)]);
        binding.filter(filterItems.map((each) => new Filter(each.getParent().getKey(), "EQ", each.getKey())));
      },
      onDelete(event) {
        this.log(`deleted ${event.getParameter("listItem").getBindingContext().getProperty("Name")}`);
      },
      onQuickSort(event) {
        const item = event.getParameter("item");
        const sorter = new Sorter(item.getKey(), item.getSortOrder() === "Descending");
        this.byId("responsive").getBinding("items").sort(sorter);
      },
    }),
);
