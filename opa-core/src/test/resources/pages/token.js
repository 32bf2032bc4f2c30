// A log-in that sets no cookie. It takes an entry in each storage to get on to the app.
const enter = () => localStorage.a && sessionStorage.b && location.replace("index.html");
document.querySelector("form").addEventListener("submit", async (event) => {
  event.preventDefault();
  await fetch("session", { method: "POST" });
  localStorage.a = sessionStorage.b = `${event.target.user.value}'s "</script>\u2028`;
  enter();
});
enter();
