format: 1
label: "10.17.2.22"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-2,-1,0,0,0,0,0], [-2,-1,1,2,0,-2,-1,-1,-1,0], [-2,0,2,0,0,2,0,0,2,-1], [-1,0,1,-1,2,-1,1,2,0,2], [-1,1,-1,0,2,0,2,-1,-1,-2], [-1,1,0,1,-2,1,1,2,-2,0], [-1,2,-2,1,0,-1,-1,1,2,0], [-1,2,0,-1,0,1,-1,-2,-1,2], [0,-1,-1,1,2,2,-2,1,-1,0], [0,-1,-1,2,0,1,2,-1,1,2]]
primitive: true
components: ["10.17.2.22"]
transpose: "10.17.2.21"
cardinality: "3451961852559360000"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-3,7,1,5,-4,10,-2,9,-8,-6], columns: [3,6,-1,9,-10,-2,-8,7,-4,5]}]
transpose_witness: {rows: [5,8,10,-1,-4,3,7,-6,-9,-2], columns: [-4,-9,-5,6,1,8,-7,2,10,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
