# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/nxp,pca85176.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: NXP PCA85162 and PCA85176 family segment LCD controllers

maintainers:
  - The pca85xx project <maintainers@pca85xx.invalid>

description: |
  Write-only I2C controllers for static or multiplexed LCDs, with up to four
  backplanes and 24, 32, 40 or 60 segment lines each. Chips that share an
  address are told apart by their subaddress pins.

  One node describes all the chips that drive one panel. They must be the same
  part. Their segment lines are numbered consecutively: the first address
  before the second, and subaddresses ascending. An element of the panel is
  named by a pair of cells, <backplane segment-line>, and belongs to one digit,
  icon or bar at most.

properties:
  compatible:
    description:
      No part has a fallback. The chips cannot be read, so only this string
      tells their size, reset, clock range and blink rates. The PCF8576D is
      driven like the PCF85176, but its external clock is limited to 2640 Hz and
      the PCF85176's limit is not known. The PCF8576D is not compatible with the
      PCF8576 either, whose clock is about 100 times as fast.
    enum:
      - nxp,pca85134
      - nxp,pca85162
      - nxp,pca85176
      - nxp,pca85262
      - nxp,pca85276
      - nxp,pcf85134
      - nxp,pcf85162
      - nxp,pcf85176
      - nxp,pcf8562
      - nxp,pcf8566
      - nxp,pcf8576
      - nxp,pcf8576c
      - nxp,pcf8576d

  reg:
    description: One of the part's two addresses, or both.
    minItems: 1
    maxItems: 2

  nxp,subaddress-mask:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      A cell for each address in reg. Bit n is set if a chip has subaddress n.
    minItems: 1
    maxItems: 2
    items:
      minimum: 0x01
      maximum: 0xff
      default: 0x01

  nxp,backplanes:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The panel's number of backplanes, which sets the drive mode.
    minimum: 1
    maximum: 4
    default: 4

  nxp,bias:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      The bias that the panel is made for. It has no effect with one backplane.
      1/3 needs more than 3 V on the panel.
    enum: [1/3, 1/2]
    default: 1/3

  nxp,power-saving:
    type: boolean
    description:
      Use the chips' power-saving mode, which runs from a clock of 21 to 48 kHz.
      It must match an external clock, or the oscillator resistor of a plain
      PCF8576. The PCF8576C and PCF8566 have no such resistor, so on their
      internal clock it is probably a free choice. The chips may then stretch
      SCL.

  vdd-supply:
    description:
      The logic supply. Name both supplies or neither, because switching only
      one puts DC on the panel.

  vlcd-supply:
    description:
      The LCD supply, whose voltage sets the contrast. On the PCF8566, PCF8576
      and PCF8576C it lies below VDD, and the panel gets the difference.

  clocks:
    description:
      The external clock, if there is one. It goes to pin CLK of every chip, and
      every chip has pin OSC tied to VDD.
    maxItems: 1

  label:
    description: A name for the display.

  digits:
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

    patternProperties:
      '^digit@[0-9a-f]+$':
        type: object
        additionalProperties: false

        properties:
          reg:
            description:
              The order on its line, the lowest being leftmost. It is unique
              among all the digits, even those of other lines.
            maxItems: 1

          segments:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            description: |
              The element of each stroke, in one of these orders:

                a b c d e f g
                a b c d e f g1 g2 h i j k l m
                a1 a2 b c d1 d2 e f g1 g2 h i j k l m

              Strokes a to f go clockwise from the top, and g is the middle bar;
              half 1 is left. h, i and j lead from the centre to the top left,
              middle and right, and k, l and m likewise to the bottom.

              <0xff 0xff> is a stroke that the panel lacks. Several strokes may
              name one element, which is on if any of them is.
            minItems: 7
            maxItems: 16
            items:
              items:
                - enum: [0, 1, 2, 3, 0xff]
                - maximum: 959

          nxp,dot:
            $ref: /schemas/types.yaml#/definitions/uint32-array
            description: The element of the decimal point to the digit's right.
            items:
              - maximum: 3
              - maximum: 959

          nxp,colon:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            description:
              The element of the colon to the digit's right, or its two
              elements. One of those may also be the digit's nxp,dot.
            minItems: 1
            maxItems: 2
            items:
              items:
                - maximum: 3
                - maximum: 959

          nxp,comma:
            $ref: /schemas/types.yaml#/definitions/uint32-array
            description: The element of the comma to the digit's right.
            items:
              - maximum: 3
              - maximum: 959

          nxp,line:
            $ref: /schemas/types.yaml#/definitions/uint32
            description: The line of text that the digit is on.
            maximum: 3
            default: 0

        required:
          - reg
          - segments

        oneOf:
          - properties:
              segments:
                maxItems: 7
          - properties:
              segments:
                minItems: 14
                maxItems: 14
          - properties:
              segments:
                minItems: 16

    required:
      - '#address-cells'
      - '#size-cells'

  leds:
    type: object
    description: The icons and bars.
    additionalProperties: false

    properties:
      '#address-cells':
        const: 2

      '#size-cells':
        const: 0

    patternProperties:
      '^led@[0-3],[0-9a-f]+$':
        type: object
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            description:
              The element of an icon, or the elements of a bar. Brightness k
              lights the first k of them.
            minItems: 1
            maxItems: 3840
            items:
              items:
                - maximum: 3
                - maximum: 959

        required:
          - reg

    required:
      - '#address-cells'
      - '#size-cells'

required:
  - compatible
  - reg

# A part has addresses 0x38 and 0x39 and eight subaddresses, unless it is named
# here.
allOf:
  - if:
      properties:
        compatible:
          enum:
            - nxp,pcf8566
    then:
      properties:
        reg:
          items:
            items:
              - enum: [0x3e, 0x3f]
    else:
      properties:
        reg:
          items:
            items:
              - enum: [0x38, 0x39]

  - if:
      properties:
        compatible:
          enum:
            - nxp,pca85262
            - nxp,pca85276
    then:
      properties:
        nxp,subaddress-mask:
          items:
            maximum: 0x0f

  - if:
      properties:
        compatible:
          not:
            contains:
              enum:
                - nxp,pcf8566
                - nxp,pcf8576
                - nxp,pcf8576c
    then:
      properties:
        nxp,power-saving: false

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@38 {
            compatible = "nxp,pca85176";
            reg = <0x38>, <0x39>;
            clocks = <&lcd_clock>;
            label = "meter";
            vdd-supply = <&vdd>;
            vlcd-supply = <&vlcd>;
            nxp,subaddress-mask = <0x07>, <0x01>;
        };
    };

  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@39 {
            compatible = "nxp,pca85262";
            reg = <0x39>;
            nxp,backplanes = <2>;
            nxp,bias = "1/2";

            digits {
                #address-cells = <1>;
                #size-cells = <0>;

                /* A half digit, which shows a 1 or nothing */
                digit@0 {
                    reg = <0>;
                    segments = <0xff 0xff>, <0 4>, <0 4>, <0xff 0xff>,
                               <0xff 0xff>, <0xff 0xff>, <0xff 0xff>;
                    nxp,colon = <1 4>;
                };

                digit@1 {
                    reg = <1>;
                    segments = <0 0>, <1 0>, <1 2>, <0 3>, <0 2>, <0 1>, <1 1>;
                    nxp,dot = <1 3>;
                };
            };

            leds {
                #address-cells = <2>;
                #size-cells = <0>;

                led@1,8 {
                    reg = <1 8>;
                    function = "alarm";
                    linux,default-trigger = "timer";
                };

                /* A bar of three steps */
                led@1,a {
                    reg = <1 10>, <0 10>, <1 11>;
                    function = "signal";
                };
            };
        };
    };
