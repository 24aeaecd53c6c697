#import "Common/ShaderLib/GLSLCompat.glsllib"
#import "Shaders/Backdrop.glsllib"

varying vec3 direction;

void main() {
    vec3 ray = normalize(direction);
    vec3 colour = mix(HORIZON, ray.y > 0.0 ? ZENITH : GROUND * 0.6, smoothstep(0.0, 0.3, abs(ray.y)));
    // A lamp above any view of the camera: it whitens the ambient light, and gleams on wet surfaces.
    colour += vec3(2.4, 2.0, 1.4) * smoothstep(0.86, 0.92, dot(ray, vec3(-0.36, 0.88, 0.31)));
    gl_FragColor = vec4(colour, 1.0);
}
