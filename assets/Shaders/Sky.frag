#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Backdrop.glsllib"

varying vec3 direction;

void main() {
    vec3 ray = normalize(direction);
    vec3 colour = mix(HORIZON, ray.y > 0.0 ? ZENITH : GROUND * 0.6, 1.0 - exp(-9.0 * abs(ray.y)));
    // A bank of clouds, whose top is a sum of arches round the horizon.
    float around = atan(ray.x, ray.z);
    float top = 0.045 + 0.03 * sin(5.0 * around + 1.0) + 0.022 * abs(sin(13.0 * around)) + 0.01 * abs(sin(37.0 * around));
    colour = mix(colour, vec3(0.97, 0.95, 0.92), smoothstep(0.0, 0.004, top - ray.y) * smoothstep(0.0, 0.09, ray.y));
    // A lamp above any view of the camera: it whitens the ambient light, and gleams on wet surfaces.
    colour += vec3(2.4, 2.0, 1.4) * smoothstep(0.86, 0.92, dot(ray, vec3(-0.36, 0.88, 0.31)));
    gl_FragColor = vec4(colour, 1.0);
}
