import { signIn } from "./field/holdings.js";

await signIn({ ...document.getElementById("part").dataset });
location.replace("/field");
