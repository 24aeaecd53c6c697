package org.vbdjme.benchmark.validation;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.FileLocator;
import java.nio.file.Path;
import java.util.List;
import org.vbdjme.benchmark.Blocks;
import org.vbdjme.io.TetLoaders;
import org.vbdjme.mesh.Clusters;
import org.vbdjme.mesh.RestBody;
import org.vbdjme.mesh.TetMesh;

/** The colours that vertices, tets and clusters of tets need. */
final class Colours {
    private Colours() {}

    static Table count(Path folder) {
        AssetManager assets = new DesktopAssetManager(false);
        assets.registerLocator(folder.toAbsolutePath().normalize().toString(), FileLocator.class);
        TetLoaders.register(assets);
        Table table = new Table(
                "Mesh", "Vertices", "Tets", "Vertex colours", "Tet colours", "Cluster colours", "Left by clustering");
        for (String name : List.of("beam.node", "torus-msh41.msh", "teapot.node", "bunny.mesh", "armadillo.node")) {
            TetMesh mesh = (TetMesh) assets.loadAsset(name);
            RestBody body = new RestBody(Blocks.solidOf(mesh));
            int alone = Clusters.of(body.tets, 1).colourCount(),
                    clustered = Clusters.of(body.tets, 5).colourCount();
            table.add(
                    name.split("\\W")[0],
                    body.vertexCount(),
                    body.tetCount(),
                    body.colourStarts.length - 1,
                    alone,
                    clustered,
                    Table.percent((double) clustered / alone));
        }
        return table;
    }
}
