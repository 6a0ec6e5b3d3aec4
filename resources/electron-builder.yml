# What `npm run dist` makes. docs/installing.md gives the reasons at more length.
appId: local.chalkline
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
directories:
  buildResources: resources
  output: dist
publish: null

# Worker threads have a history of not finding their files in an archive. Plain files also let
# the tests run exactly what is shipped.
asar: false
# The native modules use N-API, so the binaries from npm serve Electron too.
npmRebuild: false

files:
  - out/{main,preload,renderer}/**
  - LICENSE
  # Electron brings its own Node.
  - '!**/node_modules/node-{bin-darwin,darwin,linux,win}-*{,/**}'
  # Sources, other processors' binaries, and builds for web pages.
  - '!**/node_modules/better-sqlite3/{deps,src}{,/**}'
  - '!**/node_modules/better-sqlite3/prebuilds/!(*-${arch}.node)'
  - '!**/node_modules/exceljs/dist{,/**}'
  - '!**/*.map'

fileAssociations:
  - ext: chalk
    name: Chalkline.Project
    description: Chalkline project
    mimeType: application/x-chalkline
    role: Editor

win:
  target:
    - { target: nsis, arch: x64 }
    - { target: portable, arch: x64 }
nsis:
  artifactName: ${productName}-${version}-setup.${ext}
  # For this user alone, so no administrator is needed. The association is then the user's own.
  oneClick: true
  perMachine: false
portable:
  artifactName: ${productName}-${version}-portable.${ext}
  # A folder for each launch: in a shared one, a second launch would delete the first one's files.
  # The documentation says that `false` does this, but electron-builder's code does it for `true`.
  unpackDirName: true

mac:
  target:
    - { target: dmg, arch: [arm64, x64] }
  category: public.app-category.education
  # Apple silicon runs nothing unsigned. This signature needs no certificate.
  identity: '-'
  hardenedRuntime: false

linux:
  target: AppImage
  category: Education
  syncDesktopName: true
appImage:
  # The default is --no-sandbox, even where the sandbox works.
  executableArgs: []
