// Runs before a page is painted, so that a chosen theme does not flash the other one first.
{
  const page = document.documentElement;
  // Storage throws where the visitor has forbidden it; the choice then lasts for one page.
  const withStorage = (use) => {
    try {
      return use(localStorage);
    } catch {
      return null;
    }
  };
  const chosen = withStorage((storage) => storage.getItem("iwcat-theme"));
  if (chosen) page.dataset.theme = chosen;

  const addSwitch = () => {
    const preferred = matchMedia("(prefers-color-scheme: dark)");
    const other = () => ((page.dataset.theme ?? (preferred.matches ? "dark" : "light")) === "dark" ? "light" : "dark");
    const button = document.createElement("button");
    const name = () => (button.textContent = other() === "dark" ? "Dark theme" : "Light theme");
    button.onclick = () => {
      page.dataset.theme = other();
      withStorage((storage) => storage.setItem("iwcat-theme", page.dataset.theme));
      name();
    };
    preferred.onchange = name;
    name();
    document.querySelector(".masthead").append(button);
  };

  // A keyboard can scroll a wide table only if the table can take the focus.
  const exposeScrollers = () => {
    for (const box of document.querySelectorAll(".scroll, .entries > div, .hero figure, pre > code, table")) {
      if (box.scrollWidth > box.clientWidth) box.setAttribute("tabindex", "0");
    }
  };

  const start = () => {
    addSwitch();
    new ResizeObserver(exposeScrollers).observe(document.querySelector(".page"));
  };
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", start);
  else start();
}
