// Runs before the page, and decides whether this browser can show it. scripts/site.mjs puts it into the HTML.
// It is ES5, so that a browser which cannot even parse the page still gets a plain message.
(function () {
  // A module with one function, which takes a SIMD vector.
  var SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0];
  var NEEDED = " It needs Safari 16.4, Chrome or Edge 111, Firefox 115, or anything later.";

  /** Shows a message in place of the page, which draws itself only into the element that this removes.
   * @param {string} message */
  function close(message) {
    var app = document.getElementById("app");
    if (app) document.body.removeChild(app);
    var notice = document.createElement("p");
    notice.className = "complaint";
    notice.setAttribute("role", "alert");
    notice.textContent = message;
    document.body.insertBefore(notice, document.body.firstChild);
  }

  if (typeof WebAssembly !== "object") {
    close("This page needs WebAssembly, which this browser lacks or has switched off, as Lockdown Mode does." + NEEDED);
  } else if (!WebAssembly.validate(new Uint8Array(SIMD_PROBE)) || !("toSorted" in Array.prototype)) {
    close("This browser is too old for this page." + NEEDED);
  } else if (window.origin === "null" && document.querySelector("script[src]")) {
    // A sandboxed frame, or a page on a disk, may not load the files beside it. The one-file page needs none.
    location.replace("frobenius.html" + location.search + location.hash);
  }
})();
