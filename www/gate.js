// Runs before the page, and decides whether this browser can show it. scripts/site.mjs puts it into the HTML.
// It is ES5, so that a browser which cannot even parse the page still gets a plain message.
(function () {
  // A module with one function, which takes a SIMD vector.
  var SIMD_PROBE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0];
  var UNRELIABLE =
    "Answers may be wrong in this browser, because of a fault in Safari and iOS before 17.4. Please update, or check them on another device.";
  var NEEDED =
    " It needs Chrome or Edge 111, Firefox 115 or Safari 17.4, or anything later. Safari 16.4 runs it, but may give wrong answers.";

  /** @param {string} message */
  function tell(message) {
    var notice = document.createElement("p");
    notice.className = "complaint";
    notice.setAttribute("role", "alert");
    notice.textContent = message;
    document.body.insertBefore(notice, document.body.firstChild);
  }

  /** The page draws itself only into this element.
   * @param {string} message */
  function close(message) {
    var app = document.getElementById("app");
    if (app) document.body.removeChild(app);
    tell(message);
  }

  /** WebKit's optimising compiler could overwrite the input of a SIMD instruction (bug 258302), and the solver prunes its
   * searches with those. The fix is of October 2023, and 17.4 is the first release that certainly has it. The fault shows
   * only once a function is hot, so no quick probe can find it. Every browser on an iPhone or iPad is WebKit. */
  function miscompilesSimd() {
    var agent = navigator.userAgent;
    if (!/AppleWebKit\/6/.test(agent)) return false;
    var version = /Version\/(\d+)\.(\d+)/.exec(agent) || / OS (\d+)_(\d+)/.exec(agent);
    // An app's own browser may give no version. This call arrived in 17.4.
    if (!version) return !("withResolvers" in window.Promise);
    return 100 * Number(version[1]) + Number(version[2]) < 1704;
  }

  if (typeof WebAssembly !== "object") {
    close("This page needs WebAssembly, which this browser lacks or has switched off, as Lockdown Mode does." + NEEDED);
  } else if (!WebAssembly.validate(new Uint8Array(SIMD_PROBE)) || !("toSorted" in Array.prototype)) {
    close("This browser is too old for this page." + NEEDED);
  } else if (window.origin === "null" && document.querySelector("script[src]")) {
    // A sandboxed frame, or a page on a disk, may not load the files beside it. The one-file page needs none.
    location.replace("frobenius.html" + location.search + location.hash);
  } else if (miscompilesSimd()) {
    tell(UNRELIABLE);
  }
})();
