name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  test:
    uses: ./.github/workflows/test.yml

  jar:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 17 }
      - uses: actions/setup-node@v5
        with: { node-version: 20 }
      - run: scripts/package jar "$GITHUB_REF_NAME"
      - uses: actions/upload-artifact@v4
        with: { name: jar, path: target/release }

  native:
    strategy:
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm, macos-15]
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v5
      - uses: graalvm/setup-graalvm@v1
        with: { distribution: graalvm-community, java-version: 25 }
      - uses: actions/setup-node@v5
        with: { node-version: 20 }
      - run: scripts/package native
      - uses: actions/upload-artifact@v4
        with:
          name: native-${{ matrix.runner }}
          path: target/release

  app:
    needs: jar
    strategy:
      matrix:
        runner: [ubuntu-22.04, ubuntu-22.04-arm, macos-15, macos-15-intel, windows-2022]
    runs-on: ${{ matrix.runner }}
    defaults:
      run: { shell: bash }
    env:
      MAC_CERTIFICATE: ${{ secrets.MAC_CERTIFICATE }}
      WINDOWS_CERTIFICATE: ${{ secrets.WINDOWS_CERTIFICATE }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-java@v5
        with: { distribution: temurin, java-version: 25 }
      - uses: actions/download-artifact@v5
        with: { name: jar, path: target/jar }
      - name: Unlock Apple's certificate
        if: runner.os == 'macOS' && env.MAC_CERTIFICATE != ''
        env:
          PASSWORD: ${{ secrets.MAC_CERTIFICATE_PASSWORD }}
          NAME: ${{ secrets.MAC_SIGNING_NAME }}
        run: |
          base64 --decode <<< "$MAC_CERTIFICATE" > "$RUNNER_TEMP/certificate.p12"
          security create-keychain -p "$PASSWORD" signing
          security list-keychains -d user -s signing
          security unlock-keychain -p "$PASSWORD" signing
          security import "$RUNNER_TEMP/certificate.p12" -k signing -P "$PASSWORD" -T /usr/bin/codesign
          security set-key-partition-list -S apple-tool:,apple: -k "$PASSWORD" signing > /dev/null
          echo "MAC_SIGNING_NAME=$NAME" >> "$GITHUB_ENV"
      - run: scripts/package app target/jar/tiffin-*.jar
      - name: Have Apple notarise it
        if: runner.os == 'macOS' && env.MAC_CERTIFICATE != ''
        env:
          APPLE_ID: ${{ secrets.APPLE_ID }}
          TEAM: ${{ secrets.APPLE_TEAM_ID }}
          PASSWORD: ${{ secrets.APPLE_APP_PASSWORD }}
        run: |
          xcrun notarytool submit target/release/*.dmg --apple-id "$APPLE_ID" --team-id "$TEAM" --password "$PASSWORD" --wait
          xcrun stapler staple target/release/*.dmg
      - name: Sign the installer
        if: runner.os == 'Windows' && env.WINDOWS_CERTIFICATE != ''
        shell: pwsh
        env:
          PASSWORD: ${{ secrets.WINDOWS_CERTIFICATE_PASSWORD }}
        run: |
          $certificate = [Security.Cryptography.X509Certificates.X509Certificate2]::new([Convert]::FromBase64String($env:WINDOWS_CERTIFICATE), $env:PASSWORD)
          $signed = Set-AuthenticodeSignature (Get-Item target/release/*.msi) $certificate -HashAlgorithm SHA256 -TimestampServer http://timestamp.digicert.com
          if ($signed.Status -ne 'Valid') { throw $signed.StatusMessage }
      - name: Install it, and run its demo
        run: |
          case $RUNNER_OS in
            Linux) sudo apt-get update -qq && sudo apt-get install -y ./target/release/*.deb && app=/opt/tiffin/bin/tiffin ;;
            macOS) hdiutil attach target/release/*.dmg -mountpoint "$RUNNER_TEMP/disk" && app=$RUNNER_TEMP/disk/Tiffin.app/Contents/MacOS/Tiffin ;;
            Windows) (cd target/release && msiexec //i tiffin-*.msi //qn) && app=$LOCALAPPDATA/Programs/Tiffin/tiffin-cli.exe ;;
          esac
          JAVA_HOME='' "$app" demo --exit
      - uses: actions/upload-artifact@v4
        with:
          name: app-${{ matrix.runner }}
          path: target/release

  publish:
    needs: [test, jar, native, app]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
      packages: write
    env:
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v5
        with: { path: target/release, merge-multiple: true }
      - run: scripts/package checksums
      - run: scripts/package image "ghcr.io/$GITHUB_REPOSITORY"
      - run: echo "$GH_TOKEN" | docker login ghcr.io --username "$GITHUB_ACTOR" --password-stdin
      - run: docker push --all-tags "ghcr.io/${GITHUB_REPOSITORY,,}"
        shell: bash
      - run: gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes target/release/*
