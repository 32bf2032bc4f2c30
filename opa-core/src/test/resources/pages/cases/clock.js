// What reads the date, and timers of every sort.
sap.ui.define(["sap/m/Button", "sap/m/Text", "sap/ui/core/format/DateFormat"], (Button, Text, DateFormat) => {
  const minutes = (count) => count * 60_000;
  const time = () => DateFormat.getDateTimeInstance({ pattern: "yyyy-MM-dd HH:mm" }).format(new Date());
  const status = new Text("status", { text: time() });
  const count = new Text("count");
  let rounds = 0;
  const poll = () => fetch("polled").then(() => setTimeout(() => (count.setText(++rounds), poll()), minutes(1)));
  const presses = {
    timeOut() {
      setTimeout((word) => status.setText(`${word} at ${time()}`), minutes(20), "Signed out");
      clearTimeout(setTimeout(() => status.setText("Cancelled in vain"), minutes(21)));
      const late = setTimeout(() => status.setText("Cancelled too late"), minutes(22));
      setTimeout(() => clearTimeout(late), minutes(20));
    },
    countDown() {
      let left = 600;
      const timer = setInterval(() => {
        count.setText(`${--left} left`);
        return left || clearInterval(timer);
      }, 2000);
    },
    poll,
    soon: () => setTimeout(() => status.setText("Due by itself"), minutes(1) + 60_000),
    debounce: () => setTimeout(() => status.setText("Debounced"), 400),
    leave: () => setTimeout(() => location.reload(), minutes(5)),
  };
  return [status, count, ...Object.entries(presses).map(([id, press]) => new Button(id, { text: id, press }))];
});
