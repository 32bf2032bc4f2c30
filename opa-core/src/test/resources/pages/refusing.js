// A log-in that refuses everyone, and is careless enough to put the password into its address.
document.querySelector("form").addEventListener("submit", (event) => {
  event.preventDefault();
  history.replaceState(null, "", `?tried=${encodeURIComponent(event.target.password.value)}`);
});
