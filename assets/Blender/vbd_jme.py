"""Marks objects as vbd-jme bodies. Blender's own glTF exporter then writes them with their tags."""

from typing import NamedTuple

import bpy
from bpy.props import BoolProperty, EnumProperty, FloatProperty, IntProperty, PointerProperty, StringProperty

bl_info = {
    "name": "vbd-jme",
    "description": "Soft bodies, cloth, ropes, rigid bodies and chains for jMonkeyEngine",
    "version": (0, 1, 0),
    "blender": (3, 4, 0),
    "location": "Properties > Physics > vbd-jme",
    "category": "Physics",
}


class Setting(NamedTuple):
    """A Control's property. It has the type of its default, or is a choice if that is a tuple."""

    tag: str
    label: str
    default: object
    least: float = 0
    most: float = 1


SHAPES = ("auto", "box", "sphere", "capsule", "cylinder", "cone", "hull", "mesh")
FRICTION = Setting("friction", "Friction", 0.6, 0, 100)
THIN = (
    Setting("damping", "Damping", 0.05),
    FRICTION,
    Setting("drag", "Air drag", 0.5, 0, 100),
    Setting("tearStrain", "Tears at strain", 0.5, 0.01, 100),
)
SETTINGS = {
    "soft": (
        Setting("youngsModulus", "Stiffness (Pa)", 1e5, 1, 1e12),
        Setting("poissonRatio", "Poisson's ratio", 0.4, 0, 0.499),
        Setting("density", "Density (kg/m³)", 1000.0, 1e-3, 1e7),
        Setting("damping", "Damping", 0.3),
        FRICTION,
        Setting("yieldStrain", "Dents beyond strain", 0.05, 1e-4, 100),
        Setting("quasistatic", "No inertia", True),
        Setting("resolution", "Resolution (cells)", 8, 1, 64),
        Setting("selfCollision", "Self collision", True),
    ),
    "cloth": (
        Setting("arealDensity", "Density (kg/m²)", 0.2, 1e-4, 1e4),
        Setting("stretchStiffness", "Stretch (N/m)", 1000.0, 0.01, 1e9),
        Setting("bendStiffness", "Bend (N m)", 2e-5, 0, 1e6),
        Setting("thickness", "Thickness (m)", 0.006),
        Setting("pressure", "Pressure (Pa)", 0.0, 0, 1e7),
        *THIN,
        Setting("resolution", "Resolution (cells)", 24, 1, 500),
        Setting("selfCollision", "Self collision", True),
    ),
    "rope": (
        Setting("length", "Length (m)", 1.0, 1e-3, 1e4),
        Setting("radius", "Radius (m)", 0.01, 1e-4, 10),
        Setting("linearDensity", "Density (kg/m)", 0.25, 1e-5, 1e4),
        Setting("stretchStiffness", "Stretch (N)", 2e5, 0.01, 1e10),
        Setting("bendStiffness", "Bend (N m²)", 2e-3, 0, 1e6),
        Setting("endMass", "Load on the end (kg)", 0.0, 0, 1e6),
        *THIN,
    ),
    "rigid": (
        Setting("mass", "Mass (kg)", 1.0, 1e-6, 1e9),
        Setting("density", "Density (kg/m³)", 1000.0, 0.01, 1e6),
        FRICTION,
        Setting("restitution", "Bounce", 0.0),
        Setting("damping", "Damping", 0.0),
        Setting("shape", "Shape", SHAPES),
        Setting("kinematic", "Moved by the game", True),
    ),
    "chain": (
        Setting("linkMass", "Link mass (kg)", 1.0, 1e-6, 1e9),
        Setting("linkShape", "Link shape", SHAPES),
        FRICTION,
        Setting("damping", "Damping", 0.0),
    ),
    "collider": (FRICTION, Setting("shape", "Shape", (*SHAPES, "plane"))),
}
PRESETS = {
    "soft": ("jelly", "rubber", "foam", "flesh"),
    "cloth": ("cotton", "silk", "denim", "leather", "rubber"),
}
KINDS = (
    ("none", "None", "Not simulated, or a part of its parent's body"),
    ("soft", "Soft body", "A solid that squashes"),
    ("cloth", "Cloth", "A sheet that drapes"),
    ("rope", "Rope", "Runs along the mesh's longest side, or between its anchors"),
    ("rigid", "Rigid body", "Falls and tumbles, and does not bend"),
    ("chain", "Chain", "Its children are the links, in the order of their names"),
    ("collider", "Collider", "Pushes bodies, and is not pushed back"),
)
JOINTS = ("none", "ball", "hinge", "slider", "fixed", "distance")
AXES = {"x": (1, 0, 0), "y": (0, 1, 0), "z": (0, 0, 1)}

# jME drops a vertex attribute that it does not know, and would paint with a colour, so weights go in a spare UV map.
PIN_MAP = "vbd-jme pins "
MOST_UV_MAPS = 8


def choice(label, words, **options):
    return EnumProperty(name=label, items=[(word, word.capitalize(), "") for word in words], **options)


def other_object(label, description):
    return PointerProperty(name=label, description=description, type=bpy.types.Object, poll=is_another)


def is_another(body, candidate):
    return candidate != body.id_data


def value_field(setting):
    about = {"name": setting.label, "description": f"The tag vbd.{setting.tag}"}
    if isinstance(setting.default, tuple):
        return choice(setting.label, setting.default)
    if isinstance(setting.default, bool):
        return BoolProperty(default=setting.default, **about)
    limits = {"default": setting.default, "min": setting.least, "max": setting.most}
    if isinstance(setting.default, int):
        return IntProperty(**limits, **about)
    return FloatProperty(precision=6 if 0 < setting.default < 0.01 else 3, **limits, **about)


def setting_fields():
    """Each kind has its own fields, so that trying another kind loses nothing."""
    fields = {f"{kind}_preset": choice("Preset", words) for kind, words in PRESETS.items()}
    for kind, settings in SETTINGS.items():
        for setting in settings:
            fields[f"{kind}_{setting.tag}"] = value_field(setting)
            fields[f"{kind}_{setting.tag}_set"] = BoolProperty(
                name=setting.label, description="Set this, in place of the preset's value or the default"
            )
    return fields


class VbdBody(bpy.types.PropertyGroup):
    """What an object is in the game."""

    __annotations__ = {
        "kind": EnumProperty(name="Kind", items=KINDS),
        "pin_group": StringProperty(name="Pin group", description="Weight 1 is fixed, and weight 0 is free"),
        "pin_marker": other_object("Pin marker", "Pins what is inside this object, or nearest to an unscaled empty"),
        "anchor": other_object("Anchor", "What the pins, the start or the joint hold on to"),
        "end_anchor": other_object("End anchor", "What the far end is tied to"),
        "joint": choice("Joint", JOINTS),
        "pivot": other_object("Pivot", "Where the joint is. Without one it is at the object's origin"),
        "axis": choice("Local axis", AXES, default="z"),
        **setting_fields(),
    }


def link_fields(body):
    """Returns the tag and the field of each other object that a body of this kind can name."""
    anchor, end = ("anchor", "anchor"), ("endAnchor", "end_anchor")
    if body.kind in PRESETS:
        pinned = body.pin_group or body.pin_marker
        return [("pin", "pin_marker"), anchor] if pinned else [("pin", "pin_marker")]
    if body.kind == "rigid":
        return [] if body.joint == "none" else [anchor, ("joint.pivot", "pivot")]
    return [anchor, end] if body.kind in ("rope", "chain") else []


def has_axis(body):
    return body.kind == "rigid" and body.joint in ("hinge", "slider")


def pin_group_of(obj):
    body = obj.jme_body
    return obj.vertex_groups.get(body.pin_group) if body.kind in PRESETS and obj.type == "MESH" else None


def problem_of(obj):
    """Returns why an object would not behave as its panel says, or None."""
    body = obj.jme_body
    if body.kind == "chain" and not obj.children:
        return "Parent the links to this object"
    if body.kind == "rope" and obj.type == "EMPTY":
        return "A rope needs a mesh, to be drawn"
    if body.kind in PRESETS and body.pin_group:
        if pin_group_of(obj) is None:
            return f'There is no vertex group "{body.pin_group}"'
        if len(obj.data.uv_layers) == MOST_UV_MAPS and PIN_MAP + body.pin_group not in obj.data.uv_layers:
            return "Pins need a free UV map"
    return None


def tags_of(obj, y_up):
    body = obj.jme_body
    tags = {}
    if body.kind in PRESETS and getattr(body, f"{body.kind}_preset") != PRESETS[body.kind][0]:
        tags["preset"] = getattr(body, f"{body.kind}_preset")
    for setting in SETTINGS[body.kind]:
        if getattr(body, f"{body.kind}_{setting.tag}_set"):
            tags[setting.tag] = getattr(body, f"{body.kind}_{setting.tag}")
    tags.update({tag: getattr(body, field).name for tag, field in link_fields(body) if getattr(body, field)})
    uv_index = obj.data.uv_layers.find(PIN_MAP + body.pin_group) if pin_group_of(obj) else -1
    if uv_index >= 0:
        tags["pin.paint"] = f"TexCoord{uv_index + 1}" if uv_index else "TexCoord"
    if body.kind == "rope" and not body.anchor:
        tags["anchor"] = "world"
    if body.kind == "rigid" and body.joint != "none":
        tags["joint"] = body.joint
    if has_axis(body):
        x, y, z = AXES[body.axis]
        tags["joint.axis"] = f"{x} {z} {-y}" if y_up else f"{x} {y} {z}"
    return {"vbd": body.kind, **{f"vbd.{name}": value for name, value in tags.items()}}


def paint_pins(obj, group):
    """Copies a group's weights into u of a new UV map. The exporter flips v."""
    mesh = obj.data
    if PIN_MAP + group.name not in mesh.uv_layers:
        weights = [sum(g.weight for g in vertex.groups if g.group == group.index) for vertex in mesh.vertices]
        layer = mesh.uv_layers.new(name=PIN_MAP + group.name, do_init=False)
        layer.data.foreach_set("uv", [value for loop in mesh.loops for value in (weights[loop.vertex_index], 0)])
        mesh.update()


def remove_pin_maps():
    for mesh in bpy.data.meshes:
        for name in [layer.name for layer in mesh.uv_layers if layer.name.startswith(PIN_MAP)]:
            mesh.uv_layers.remove(mesh.uv_layers[name])


# The exporter finds the next three by their names.


def glTF2_pre_export_callback(export_settings):
    # An export that failed may have left some.
    remove_pin_maps()
    for obj in bpy.data.objects:
        if problem_of(obj):
            print(f"vbd-jme: {obj.name}: {problem_of(obj)}")
        elif pin_group_of(obj):
            paint_pins(obj, pin_group_of(obj))
            export_settings["gltf_texcoords"] = True
    bpy.context.view_layer.update()


def glTF2_post_export_callback(export_settings):
    remove_pin_maps()


class glTF2ExportUserExtension:
    def gather_node_hook(self, node, obj, export_settings):
        if not isinstance(obj, bpy.types.Object):
            return
        extras = {key: value for key, value in (node.extras or {}).items() if key != "jme_body"}
        if obj.jme_body.kind != "none":
            extras.update(tags_of(obj, export_settings["gltf_yup"]))
        # Tags that were typed as custom properties go too, even if the export leaves those out.
        for key, value in obj.items():
            if key.strip().lower().startswith("vbd"):
                extras[key] = value.to_list() if hasattr(value, "to_list") else value
        node.extras = extras or None


class PHYSICS_PT_vbd_jme(bpy.types.Panel):
    bl_label = "vbd-jme"
    bl_space_type = "PROPERTIES"
    bl_region_type = "WINDOW"
    bl_context = "physics"

    @classmethod
    def poll(cls, context):
        return context.object is not None

    def draw(self, context):
        obj, layout = context.object, self.layout.column()
        body = obj.jme_body
        layout.use_property_split, layout.use_property_decorate = True, False
        layout.prop(body, "kind")
        if body.kind in PRESETS:
            layout.prop(body, f"{body.kind}_preset")
            if obj.type == "MESH":
                layout.prop_search(body, "pin_group", obj, "vertex_groups")
        if body.kind == "rigid":
            layout.prop(body, "joint")
        for _, field in link_fields(body):
            layout.prop(body, field)
        if has_axis(body):
            layout.prop(body, "axis")
        if problem_of(obj):
            layout.label(text=problem_of(obj), icon="ERROR")
        self.draw_settings(body, self.layout.column(align=True))
        self.layout.operator("export_scene.gltf", text="Export glTF...", icon="EXPORT").export_apply = True

    @staticmethod
    def draw_settings(body, column):
        for setting in SETTINGS.get(body.kind, ()):
            field = f"{body.kind}_{setting.tag}"
            row = column.row()
            row.prop(body, field + "_set")
            if getattr(body, field + "_set"):
                row.prop(body, field, text="")


def register():
    bpy.utils.register_class(VbdBody)
    bpy.utils.register_class(PHYSICS_PT_vbd_jme)
    bpy.types.Object.jme_body = PointerProperty(type=VbdBody)


def unregister():
    del bpy.types.Object.jme_body
    bpy.utils.unregister_class(PHYSICS_PT_vbd_jme)
    bpy.utils.unregister_class(VbdBody)
