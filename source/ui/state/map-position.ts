/** Where the user is in the Map view. */
export type MapPosition = {
	readonly playing: boolean;
	/** Minutes of the timetable in each second of playing. */
	readonly speed: number;
	/** How far playing has got from the cursor's slot to the next, so that trains glide and do not jump. */
	readonly fraction: number;
	/** Whether the line diagram is wanted even though the stations have coordinates. */
	readonly schematic: boolean;
	/** Steps in from the scale that suits the screen, or out if negative. */
	readonly zoom: number;
};

export const startingMapPosition: MapPosition = {playing: false, speed: 2, fraction: 0, schematic: false, zoom: 0};
