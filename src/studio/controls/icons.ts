import * as material from '@quasar/extras/material-icons';

/** Only these are bundled, which spares the page an icon font. */
const icons: Record<string, string> = {
  add: material.matAdd,
  ads_click: material.matAdsClick,
  animation: material.matAnimation,
  check: material.matCheck,
  check_circle: material.matCheckCircle,
  clear_all: material.matClearAll,
  close: material.matClose,
  cloud_off: material.matCloudOff,
  code: material.matCode,
  content_copy: material.matContentCopy,
  delete_outline: material.matDeleteOutline,
  download: material.matDownload,
  edit: material.matEdit,
  highlight_alt: material.matHighlightAlt,
  history: material.matHistory,
  layers: material.matLayers,
  link: material.matLink,
  link_off: material.matLinkOff,
  more_vert: material.matMoreVert,
  motion_photos_off: material.matMotionPhotosOff,
  north: material.matNorth,
  open_in_new: material.matOpenInNew,
  pause: material.matPause,
  play_arrow: material.matPlayArrow,
  redo: material.matRedo,
  refresh: material.matRefresh,
  repeat: material.matRepeat,
  replay: material.matReplay,
  report: material.matReport,
  restart_alt: material.matRestartAlt,
  search: material.matSearch,
  south: material.matSouth,
  tips_and_updates: material.matTipsAndUpdates,
  tune: material.matTune,
  undo: material.matUndo,
  upload: material.matUpload,
  upload_file: material.matUploadFile,
};

export function findIcon(name: string): { icon: string } | undefined {
  const icon = icons[name];
  return icon ? { icon } : undefined;
}
