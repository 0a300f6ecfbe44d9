import { serve } from "../lib/command/serve.js";

export default async function () {
  process.env.SITE = await serve(0);
}
