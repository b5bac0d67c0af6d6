import { expose } from "comlink";
import { Service } from "./service";

// Progress shares the channel of the answers, so that none of it arrives after its job has ended.
expose(new Service((share) => self.postMessage({ share })));
