import { chanceView } from "./chance/view";
import { eventView } from "./events";
import { fitView } from "./fit/view";
import { forecastView } from "./forecast/view";
import { inputView } from "./inputs";
import { memberView } from "./members";
import { optimaView } from "./optima/view";
import { placesView } from "./places/view";
import { posteriorView } from "./posterior/view";
import { profileView } from "./profile";
import { publishedView } from "./published";
import { sampleView } from "./samples";
import { scenarioView } from "./scenarios";
import { sensitivityView } from "./sensitivity/view";
import { sweepView } from "./sweep";
import { targetView } from "./targets";
import { uncertaintyView } from "./uncertainty";
import type { View } from "./view";

/** In the order in which they are read. The first that has a headline gives the run's. */
export const VIEWS: readonly View[] = [
  placesView,
  forecastView,
  optimaView,
  chanceView,
  sweepView,
  sensitivityView,
  targetView,
  sampleView,
  scenarioView,
  uncertaintyView,
  eventView,
  memberView,
  posteriorView,
  profileView,
  fitView,
  inputView,
  publishedView,
];
