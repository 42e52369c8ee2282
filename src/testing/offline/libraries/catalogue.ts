import { event } from '../core/events.js';
import { LatLngBounds } from '../core/lat-lng-bounds.js';
import { LatLng, LatLngAltitude } from '../core/lat-lng.js';
import { MVCArray } from '../core/mvc-array.js';
import { MVCObject } from '../core/mvc-object.js';
import { Point, Size } from '../core/point.js';
import * as enums from '../enums.js';
import { unsupportedMembers } from '../errors.js';
import { GoogleMap } from '../map/map.js';
import { OverlayView } from '../map/overlay-view.js';
import { AdvancedMarkerClickEvent, AdvancedMarkerElement } from '../markers/advanced-marker.js';
import { Marker, MarkerImage } from '../markers/classic-marker.js';
import { PinElement } from '../markers/pin.js';
import { Circle } from '../vectors/circle.js';
import { Polygon, Polyline } from '../vectors/paths.js';
import { Rectangle } from '../vectors/rectangle.js';
import { drawing } from './drawing.js';
import { geometry } from './geometry.js';

const { Animation, CollisionBehavior, ColorScheme, ControlPosition, SymbolPath } = enums;
const { MapTypeControlStyle, MapTypeId, RenderingType, StrokePosition } = enums;

const settings = { experienceIds: [] };

const core = {
  ColorScheme,
  ControlPosition,
  event,
  LatLng,
  LatLngAltitude,
  LatLngBounds,
  MVCArray,
  MVCObject,
  Point,
  Settings: { getInstance: () => settings },
  Size,
  SymbolPath,
};

const maps = {
  Circle,
  Map: GoogleMap,
  MapTypeControlStyle,
  MapTypeId,
  OverlayView,
  Polygon,
  Polyline,
  Rectangle,
  RenderingType,
  StrokePosition,
  ...unsupportedMembers('google.maps', [
    'BicyclingLayer',
    'Data',
    'GroundOverlay',
    'ImageMapType',
    'InfoWindow',
    'KmlLayer',
    'MapElement',
    'MaxZoomService',
    'StyledMapType',
    'TrafficLayer',
    'TransitLayer',
    'WebGLOverlayView',
  ]),
};

const marker = {
  AdvancedMarkerClickEvent,
  AdvancedMarkerElement,
  Animation,
  CollisionBehavior,
  Marker,
  PinElement,
};

const UNSUPPORTED_LIBRARIES = [
  'addressValidation',
  'airQuality',
  'elevation',
  'geocoding',
  'journeySharing',
  'maps3d',
  'places',
  'routes',
  'streetView',
  'visualization',
];

/** Loads, as a page may ask for more than it uses, but each of its classes throws. */
function unsupportedLibrary(library: string): object {
  const get = (_: object, name: string | symbol) =>
    typeof name === 'string' && /^[A-Z]/.test(name) ? unsupportedMembers(library, [name])[name] : undefined;
  return new Proxy({}, { get });
}

/** What is on `google.maps` as soon as the script has run. */
export const GLOBALS = {
  ...core,
  ...maps,
  Animation,
  CollisionBehavior,
  Marker,
  MarkerImage,
  ...unsupportedMembers('google.maps', ['DirectionsService', 'Geocoder', 'StreetViewPanorama']),
};

/** A fresh object with a library's members, or undefined when Google has no such library. */
export function createLibrary(name: string): object | undefined {
  if (UNSUPPORTED_LIBRARIES.includes(name)) return unsupportedLibrary(name);
  const members = new Map(Object.entries({ core, maps, marker, geometry, drawing })).get(name);
  return members && { ...members };
}
