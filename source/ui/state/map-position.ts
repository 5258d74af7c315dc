/** Where the user is in the Map view. */
export type MapPosition = {readonly playing: boolean};

export const startingMapPosition: MapPosition = {playing: false};
