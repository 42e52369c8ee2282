// A script with no exports: loading it installs `google.maps`.
declare module 'gmaps-shape-editor/offline-maps.js';
