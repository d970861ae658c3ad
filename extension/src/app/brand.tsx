import "./brand.css";

export function Brand() {
  return (
    <span class="brand">
      <img src="/assets/icon.svg" alt="" width="22" height="22" />
      Tiffin
    </span>
  );
}
