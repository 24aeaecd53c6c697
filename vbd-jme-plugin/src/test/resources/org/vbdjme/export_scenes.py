"""Installs the add-on, and exports scenes with it as a designer would. Arguments: the add-on and a folder."""

import sys
from types import SimpleNamespace
from unittest.mock import MagicMock

import bpy

add_on, folder = sys.argv[sys.argv.index("--") + 1 :]
bpy.ops.preferences.addon_install(filepath=add_on)
bpy.ops.preferences.addon_enable(module="vbd_jme")
vbd_jme = sys.modules["vbd_jme"]


def add(name, kind, make, **options):
    make(**options)
    obj = bpy.context.object
    obj.name = name
    obj.jme_body.kind = kind
    return obj


def export(name, **options):
    for obj in bpy.data.objects:
        layout = MagicMock()
        panel = vbd_jme.PHYSICS_PT_vbd_jme
        panel.draw(SimpleNamespace(layout=layout, draw_settings=panel.draw_settings), SimpleNamespace(object=obj))
        assert all(hasattr(*args[:2]) for call, args, _ in layout.mock_calls if call.endswith("prop"))
    bpy.ops.export_scene.gltf(filepath=f"{folder}/{name}", **options)
    assert all(len(mesh.uv_layers) <= 1 for mesh in bpy.data.meshes), "the export has left a UV map behind"


def clear():
    for obj in list(bpy.data.objects):
        bpy.data.objects.remove(obj)


def yard():
    mesh, empty = bpy.ops.mesh, bpy.ops.object.empty_add
    add("Floor", "collider", mesh.primitive_plane_add, size=12)
    pole = add("Pole", "none", mesh.primitive_cylinder_add, radius=0.03, depth=2.5, location=(-0.53, 0, 1.25))
    upright = {"location": (0, 0, 2), "rotation": (1.5707963, 0, 0)}
    flag = add("Flag", "cloth", mesh.primitive_grid_add, size=1, x_subdivisions=6, y_subdivisions=6, **upright)
    flag.vertex_groups.new(name="Other").add([0, 6], 1, "REPLACE")
    flag.vertex_groups.new(name="Hoist").add([v.index for v in flag.data.vertices if v.co.x < -0.49], 1, "REPLACE")
    flag.jme_body.pin_group, flag.jme_body.anchor, flag.jme_body.cloth_preset = "Hoist", pole, "silk"
    flag["vbd.resolution"] = 6
    flag.data.name = pole.name

    jelly = add("Jelly", "soft", mesh.primitive_cube_add, size=0.5, location=(2, 0, 0.75))
    jelly.jme_body.soft_resolution, jelly.jme_body.soft_resolution_set = 2, True
    for material in ("Lime", "Cherry"):
        jelly.data.materials.append(bpy.data.materials.new(material))
    jelly.data.polygons[0].material_index = 1

    add("Rope", "rope", mesh.primitive_cylinder_add, radius=0.02, depth=1, location=(-2, 0, 2), rotation=(0, 1.2, 0))
    chain = add("Chain", "chain", empty, location=(3, 2, 2))
    for i in range(3):
        add("Link", "none", mesh.primitive_cube_add, size=0.2, location=(0.1 + 0.2 * i, 0, 0)).parent = chain
    flap = add("Flap", "rigid", mesh.primitive_cube_add, size=0.4, location=(-3, 2, 2))
    flap.jme_body.joint, flap.jme_body.axis = "hinge", "y"
    flap.jme_body.pivot = add("Pin", "none", empty, location=(-3.5, 2, 2))


def catalogue():
    """Has an object for each preset, joint and choice of the panel, and for each end of each range."""

    def sample(kind, **fields):
        obj = bpy.data.objects.new(kind, None)
        bpy.context.collection.objects.link(obj)
        for field, value in {"kind": kind, **fields}.items():
            setattr(obj.jme_body, field, value)

    for kind, settings in vbd_jme.SETTINGS.items():
        for setting in settings:
            field, default = f"{kind}_{setting.tag}", setting.default
            for value in default if isinstance(default, tuple) else (default, setting.least, setting.most):
                sample(kind, **{field: value, field + "_set": True})
        for preset in vbd_jme.PRESETS.get(kind, ()):
            sample(kind, **{f"{kind}_preset": preset})
    for joint in vbd_jme.JOINTS:
        sample("rigid", joint=joint)


clear()
yard()
export("yard.glb")
export("yard.gltf", export_format="GLTF_SEPARATE", export_extras=True, export_apply=True, export_texcoords=False)
clear()
catalogue()
export("catalogue.glb")
