format: 1
label: "10.17.2.36"
order: 10
weight: 17
max_entry: 2
representative: [[-2,-2,-2,-1,-1,-1,-1,-1,0,0], [-2,-1,0,0,1,1,2,2,-1,-1], [-2,0,2,1,-1,0,-1,1,1,2], [-1,0,1,2,0,-1,1,-2,1,-2], [-1,1,0,-2,2,0,1,-1,2,1], [-1,1,1,-1,-1,2,0,-2,-2,0], [-1,2,-1,0,0,1,-2,1,1,-2], [-1,2,-1,1,1,-2,0,0,-2,1], [0,-1,-1,2,2,2,-1,-1,0,1], [0,-1,2,-1,2,-1,-2,0,-1,-1]]
primitive: true
components: ["10.17.2.36"]
transpose: "10.17.2.40"
cardinality: "6903923705118720000"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7,-8,-9,-10], columns: [-1,-2,-3,-4,-5,-6,-7,-8,-9,-10]}]
transpose_witness: {rows: [6,-8,-9,-1,3,2,-5,-4,-7,10], columns: [-6,-9,8,10,1,-7,-2,4,3,-5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
