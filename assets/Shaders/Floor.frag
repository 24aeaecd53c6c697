#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Backdrop.glsllib"

uniform vec3 g_CameraPosition;
uniform float g_Time;
varying vec3 position;

#ifdef SEA
// Crossed swells, whose crests are pale. Far ones are finer than a pixel, and fade.
vec3 surface(float range) {
    vec2 p = position.xz * vec2(1.0, 1.9);
    p += 0.45 * sin(p.yx * vec2(0.83, 1.17) + 0.6 * g_Time);
    float swell = sin(1.3 * p.x + 0.7 * p.y) + sin(1.9 * p.y - 0.6 * p.x + 0.8 * g_Time) + 0.6 * sin(3.1 * p.x + 2.3 * p.y);
    float near = exp(-range / 22.0);
    vec3 water = mix(vec3(0.05, 0.36, 0.58), vec3(0.02, 0.40, 0.47), near);
    water += near * (vec3(0.004, 0.022, 0.02) * swell + vec3(0.16, 0.2, 0.17) * smoothstep(1.85, 2.15, swell));
    return mix(HORIZON, water, exp(-pow(range / 130.0, 4.0)));
}
#else
// Lines a metre apart and a pixel wide, which fade as they crowd together.
vec3 surface(float range) {
    vec2 pixel = fwidth(position.xz);
    vec2 lines = max(1.0 - abs(fract(position.xz) - 0.5) / (1.2 * pixel), 0.0) * min(0.015 / pixel, 1.0);
    return mix(HORIZON, GROUND + 0.16 * max(lines.x, lines.y), exp(-range * range / 484.0));
}
#endif

void main() {
    gl_FragColor = vec4(surface(length(position.xz - g_CameraPosition.xz)), 1.0);
}
