//@ui5-bundle prices/Component-preload.js
function priceOf(item) {
    if (item.free) {
        return 0;
    }
    return item.cents / 100;
}
//# sourceMappingURL=Component-preload.js.map
