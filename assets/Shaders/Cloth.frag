#import "Common/ShaderLib/GLSLCompat.glsllib"

#define ENABLE_PBRLightingUtils_getWorldPosition 1
#define ENABLE_PBRLightingUtils_getWorldNormal 1
#define ENABLE_PBRLightingUtils_getWorldTangent 1
#define ENABLE_PBRLightingUtils_getTexCoord 1
#define ENABLE_PBRLightingUtils_readPBRSurface 1
#define ENABLE_PBRLightingUtils_computeDirectLightContribution 1
#define ENABLE_PBRLightingUtils_computeProbesContribution 1
#import "Common/ShaderLib/module/pbrlighting/PBRLightingUtils.glsllib"

uniform vec4 g_LightData[NB_LIGHTS];
uniform vec3 g_CameraPosition;

void main() {
    vec3 toEye = normalize(g_CameraPosition - PBRLightingUtils_getWorldPosition());
    PBRSurface surface = PBRLightingUtils_createPBRSurface(toEye);
    PBRLightingUtils_readPBRSurface(surface);
    if (!gl_FrontFacing) {
        surface.normal = -surface.normal;
        surface.geometryNormal = -surface.geometryNormal;
    }
    PBRLightingUtils_calculatePreLightingValues(surface);
    for (int i = 0; i < NB_LIGHTS; i += 3) {
        PBRLightingUtils_computeDirectLightContribution(g_LightData[i], g_LightData[i + 1], g_LightData[i + 2], surface);
    }
    PBRLightingUtils_computeProbesContribution(surface);
    gl_FragColor = vec4(surface.directLightContribution + surface.envLightContribution, 1.0);
}
