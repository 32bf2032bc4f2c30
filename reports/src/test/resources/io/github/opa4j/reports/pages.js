export default (rows, { h }) => rows.map(({ title }) => h("p", { class: "left" }, `</script> ${title}`));
