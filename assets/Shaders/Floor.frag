#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Backdrop.glsllib"

uniform vec3 g_CameraPosition;
varying vec3 position;

void main() {
    // Lines a metre apart and a pixel wide, which fade as they crowd together.
    vec2 pixel = fwidth(position.xz);
    vec2 lines = max(1.0 - abs(fract(position.xz) - 0.5) / (1.2 * pixel), 0.0) * min(0.015 / pixel, 1.0);
    vec3 colour = GROUND + 0.16 * max(lines.x, lines.y);
    float haze = length(position.xz - g_CameraPosition.xz) / 22.0;
    gl_FragColor = vec4(mix(HORIZON, colour, exp(-haze * haze)), 1.0);
}
